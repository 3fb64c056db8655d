# Settings of the service that the tests share.
logging:
  level:
    root: warn

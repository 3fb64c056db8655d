# Settings of the service that the tests share.
logging:
  level:
    root: warn

headway:
  trigger-delay: 500ms
  webhooks:
    first-retry: 100ms
    timeout: 3s

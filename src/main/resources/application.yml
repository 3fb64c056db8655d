# Headway's own settings and their defaults are listed in docs/operations.md.
server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  compression:
    enabled: true
    mime-types: application/json,application/geo+json,text/javascript,text/css,text/html,text/csv,image/svg+xml

spring:
  application:
    name: headway
  main:
    banner-mode: "off"
  lifecycle:
    timeout-per-shutdown-phase: 4s
  autoconfigure:
    exclude: org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  datasource:
    hikari:
      maximum-pool-size: 16
      minimum-idle: 4
      connection-timeout: 5000
      validation-timeout: 2000
      data-source-properties:
        reWriteBatchedInserts: true
        # Otherwise an error would quote the values of its row, and some are secrets.
        logServerErrorDetail: false
        # Without these, a database that stops answering would hold its callers for good.
        socketTimeout: 120
        tcpKeepAlive: true
  flyway:
    locations: classpath:db
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
    properties:
      jakarta.persistence.validation.mode: none
      hibernate:
        jdbc.batch_size: 200
        order_inserts: true
        order_updates: true
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false
  web:
    resources:
      # Each further place, and each look-up that is not remembered, is a search through every library in the jar.
      static-locations: classpath:/static/
      chain:
        enabled: true
        cache: true
      cache:
        cachecontrol:
          no-cache: true

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db

springdoc:
  paths-to-exclude: /vroom/
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
  writer-with-order-by-keys: true
  default-produces-media-type: application/json

logging:
  level:
    org.hibernate: warn
    org.flywaydb: warn
    com.zaxxer.hikari: warn
    com.github.kagkarlsson: warn
    io.zonky: warn
    org.apache.catalina: warn
    org.springframework.data: warn
    org.springframework.orm: warn
    org.springframework.web: warn
    org.springdoc: error
  pattern:
    correlation: "%replace([%X{fleet}/%X{run}] ){'^\\[/\\] $|/(?=\\])', ''}"

server:
  # The service has no authentication: put some in front of it before you open this up.
  address: 127.0.0.1
  port: 8080

spring:
  application.name: rules-service
  main.banner-mode: "off"
  mvc:
    problemdetails.enabled: true
    # curl labels any body as a form, and this filter would consume a rule that is sent so.
    formcontent.filter.enabled: false
  jackson.factory.constraints.read.max-document-length: 65536

management:
  endpoints.web.exposure.include: health, prometheus
  metrics.distribution.slo.minicaml.eval: 10us, 100us, 1ms, 10ms, 100ms, 1s

rules:
  tenants:
    trial:
      heap: 1MB
      fuel: 100000
      timeout: 1s
      max-rules: 5
    premium:
      heap: 64MB
      fuel: 1000000000
      timeout: 5s
      max-rules: 1000

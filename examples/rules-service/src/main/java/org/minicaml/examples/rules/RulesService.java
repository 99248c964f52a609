package org.minicaml.examples.rules;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Starts the service. Its settings are in {@code application.yaml}. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Plans.class)
public final class RulesService {
  private RulesService() {}

  /** Takes Spring Boot's arguments, such as {@code --server.port=9000}. */
  public static void main(String[] arguments) {
    SpringApplication.run(RulesService.class, arguments);
  }
}

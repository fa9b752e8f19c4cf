package org.example;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.galeward.Galeward;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;

/** Grades scores as another project would, and fails if it inherited the service or stream. */
public final class Consumer {
  private static final Pattern UNWANTED =
      Pattern.compile(
          "(io/(micronaut|netty)|org/(apache/kafka|rocksdb|flywaydb|jdbi|sqlite|postgresql)"
              + "|ch/qos/logback|picocli)/.*|META-INF/services/java.sql.Driver|logback.xml");

  private Consumer() {}

  public static void main(String[] args) throws IOException {
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (path.endsWith(".jar")) {
        refuseUnwanted(path);
      }
    }
    Assessment graded = Galeward.standard().assess(List.of(FailureMode.of("FM5", 9, 7, 1))).get(0);
    String result = graded.grade() + " " + graded.strategy();
    if (!result.equalsIgnoreCase("high predictive")) {
      throw new IllegalStateException("FM5 came out as " + result);
    }
    System.out.println("The consumer graded FM5 as " + result + ".");
  }

  private static void refuseUnwanted(String path) throws IOException {
    try (JarFile jar = new JarFile(path)) {
      if (jar.stream().anyMatch(entry -> UNWANTED.matcher(entry.getName()).matches())) {
        throw new IllegalStateException(path + " holds what a consumer must not inherit");
      }
    }
  }
}

<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- Only a real entry starts in the first column, whatever a message quotes. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSS'Z', UTC} %level %logger{0} %replace(%msg){'[\p{Cc}\p{Zl}\p{Zp}]', '?'}%replace(%replace(%ex){'[\p{Cc}&amp;&amp;[^\n\t]]', '?'}){'\A(?=.)|\R(?!\z)', '&#10;  '}%nopex%n</pattern>
    </encoder>
  </appender>
  <appender name="queue" class="ch.qos.logback.classic.AsyncAppender">
    <queueSize>16384</queueSize>
    <discardingThreshold>256</discardingThreshold>
    <neverBlock>true</neverBlock>
    <appender-ref ref="console"/>
  </appender>
  <logger name="org.galeward" level="INFO"/>
  <!-- It logs a port in use with a stack trace, and the command says the same in a line. -->
  <logger name="io.micronaut.http.server.netty.NettyHttpServer" level="OFF"/>
  <!-- It warns of a broker that is down once a second, for each client. -->
  <logger name="org.apache.kafka.clients.NetworkClient" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="queue"/>
  </root>
</configuration>

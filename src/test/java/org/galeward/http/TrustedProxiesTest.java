package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import java.util.List;
import org.galeward.fmea.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustedProxiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.0.0.5 | 192.0.2.1 | 192.0.2.1",
        "10.0.0.5 | 192.0.2.9, 192.0.2.1, 10.1.1.1 | 192.0.2.1",
        "192.0.2.7 | 192.0.2.1 | 192.0.2.7",
        "10.0.0.5 | '' | 10.0.0.5",
        "10.0.0.5 | 192.0.2.1, x status=200 | 10.0.0.5",
        "10.0.0.5 | 192.0.2.1:4711 | 192.0.2.1",
        "::1 | [2001:db8::1]:4711 | 2001:db8::1",
        "fd00::2 | 2001:db8::1 | 2001:db8::1",
        "::2 | 192.0.2.1 | ::2"
      })
  void believesOnlyWhatATrustedProxyAdded(String peer, String header, String client) {
    TrustedProxies proxies = new TrustedProxies(List.of("10.0.0.0/8", "::1", "fd00::/8"));

    assertThat(proxies.client(NetUtil.createInetAddressFromIpAddressString(peer), List.of(header)))
        .isEqualTo(NetUtil.createInetAddressFromIpAddressString(client));
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.test", "10.0.0.0/33", "10.0.0.0/", "*", ""})
  void refusesWhatIsNoNetwork(String text) {
    assertThatThrownBy(() -> new TrustedProxies(List.of(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--trusted-proxy", "10.0.0.0/8");
  }
}

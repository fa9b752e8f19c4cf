package org.galeward.http;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The proxies whose word is taken for who their client is. */
public final class TrustedProxies {
  public static final TrustedProxies NONE = new TrustedProxies(List.of());

  private static final Pattern NETWORK = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");
  private static final Pattern WITH_PORT = Pattern.compile("^([\\d.]+|\\[.+]):\\d+$");

  private final List<IpSubnetFilterRule> networks;

  /** Takes addresses, or networks such as {@code 10.0.0.0/8}. */
  public TrustedProxies(List<String> networks) {
    this.networks = networks.stream().map(TrustedProxies::network).toList();
  }

  private static IpSubnetFilterRule network(String text) {
    Matcher parts = NETWORK.matcher(text);
    InetAddress address =
        parts.matches() ? NetUtil.createInetAddressFromIpAddressString(parts.group(1)) : null;
    if (address != null) {
      int bits = address.getAddress().length * Byte.SIZE;
      int prefix = parts.group(2) == null ? bits : Integer.parseInt(parts.group(2));
      if (prefix <= bits) {
        return new IpSubnetFilterRule(address, prefix, IpFilterRuleType.ACCEPT);
      }
    }
    throw new InputException(
        "--trusted-proxy",
        Text.quote(text) + " is not an IP address or a network.",
        "Give one such as 10.0.0.5, 10.0.0.0/8 or fd00::/8.");
  }

  boolean isEmpty() {
    return networks.isEmpty();
  }

  /**
   * Returns the nearest sender that is no trusted proxy. Each proxy appends its own peer to
   * X-Forwarded-For, so all that stands before that sender is the client's own claim.
   */
  InetAddress client(InetAddress peer, List<String> forwardedFor) {
    InetAddress client = peer;
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && trusts(client); i--) {
      InetAddress hop =
          NetUtil.createInetAddressFromIpAddressString(
              WITH_PORT.matcher(hops[i].strip()).replaceFirst("$1"));
      if (hop == null) {
        break;
      }
      client = hop;
    }
    return client;
  }

  private boolean trusts(InetAddress address) {
    return networks.stream()
        .anyMatch(network -> network.matches(new InetSocketAddress(address, 0)));
  }
}

package org.galeward.http;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/**
 * Keeps other sites' pages out. Such a page either names its own origin, or has its own name
 * resolve to this machine, which then shows in the Host header.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class HostFilter implements Ordered {
  private static final String NAME = "[a-z0-9._-]+|\\[[0-9a-f:.]+]";
  private static final Pattern AUTHORITY = Pattern.compile("(" + NAME + ")(?::\\d{1,5})?");
  private static final Pattern ORIGIN = Pattern.compile("https?://(" + AUTHORITY + ")");

  private final String ownName;
  private final List<String> allowed;
  private final boolean loopback;

  HostFilter(Server.Settings settings) {
    ownName = lower(settings.host());
    allowed = settings.allowedHosts();
    loopback = settings.isLoopback();
  }

  static String checkedName(String name) {
    if (!lower(name).matches(NAME)) {
      throw new InputException(
          "--allow-host",
          Text.quote(name) + " is not a host name.",
          "Give the name alone, with no scheme, port or wildcard.");
    }
    return lower(name);
  }

  @Override
  public int getOrder() {
    return ServerFilterPhase.FIRST.after();
  }

  @RequestFilter
  void check(HttpRequest<?> request) {
    List<String> hosts = request.getHeaders().getAll(HttpHeaders.HOST);
    for (String host : hosts) {
      Matcher authority = AUTHORITY.matcher(lower(host));
      if (!authority.matches() || !isOurs(authority.group(1))) {
        throw new Rejection(
            HttpStatus.FORBIDDEN,
            "The Host "
                + Text.quote(host)
                + " is not a name of this service. If it should be, start the service with --allow-host.");
      }
    }
    for (String origin : request.getHeaders().getAll(HttpHeaders.ORIGIN)) {
      Matcher page = ORIGIN.matcher(lower(origin));
      if (!page.matches()
          || !(allowed.contains(page.group(2))
              || hosts.stream().anyMatch(page.group(1)::equalsIgnoreCase))) {
        throw new Rejection(
            HttpStatus.FORBIDDEN,
            "Pages from the Origin " + Text.quote(origin) + " may not call this service.");
      }
    }
  }

  private boolean isOurs(String name) {
    if (name.equals("localhost") || name.equals(ownName) || allowed.contains(name)) {
      return true;
    }
    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(name);
    // On a network a token is always needed, and the machine cannot know all its names.
    return loopback
        ? literal != null && literal.isLoopbackAddress()
        : literal != null || allowed.isEmpty();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

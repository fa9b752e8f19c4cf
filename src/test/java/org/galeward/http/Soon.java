package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;

/** Waits for what another thread is about to bring about. */
public final class Soon {
  private Soon() {}

  public static void until(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("tries").isLessThan(1_000);
      Thread.sleep(20);
    }
  }
}

package org.minicaml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.minicaml.compiler.source.Source;
import org.minicaml.compiler.types.host.Host;

class JobTest {
  @Test
  void shortWorkEndsOnTheCallersThread() {
    assertThat(threadThatFinishesAfter(10)).isSameAs(Thread.currentThread());
  }

  @Test
  void longWorkOnAShortSourceEndsOnAThreadThatTheCallerCanLeave() {
    assertThat(threadThatFinishesAfter(1_000)).isNotSameAs(Thread.currentThread());
  }

  private static Thread threadThatFinishesAfter(int polls) {
    return new Job<Thread>(Request.of(Source.of("short.ml", "1"), Host.CLOSED)) {
      @Override
      Thread attempt(int maxDepth) {
        for (int i = 0; i < polls; i++) {
          run();
        }
        return finish(Thread::currentThread);
      }
    }.result();
  }
}

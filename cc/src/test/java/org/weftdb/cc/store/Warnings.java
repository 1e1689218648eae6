package org.weftdb.cc.store;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Catches what Weft logs during a test that provokes warnings, instead of printing it. */
final class Warnings implements BeforeEachCallback, AfterEachCallback {
  private final Logger logger = Logger.getLogger("org.weftdb");

  @Override
  public void beforeEach(ExtensionContext context) {
    logger.setFilter(record -> false);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    logger.setFilter(null);
  }

  /** Returns the messages that some work logs. */
  List<String> of(Runnable work) {
    List<String> messages = new ArrayList<>();
    logger.setFilter(record -> !messages.add(record.getMessage()));
    work.run();
    logger.setFilter(record -> false);
    return messages;
  }
}

package org.cobrapp.lab;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Machines that make a study's runs. The study gives out tickets and stores what comes back; a
 * cluster only carries both.
 */
public interface Cluster {
  /**
   * Makes runs on any machine. It is costly to set up, so each machine should deserialize it once.
   * Safe for several threads.
   */
  interface Worker extends Serializable {
    /** Makes a ticket's run, and returns its record. Doing so twice does no harm. */
    String perform(String ticket);
  }

  /**
   * Has the worker perform every ticket, and returns when all are done.
   *
   * @param finished takes each ticket with its record, as soon as possible, on any thread
   */
  void execute(Worker worker, List<String> tickets, BiConsumer<String, String> finished);
}

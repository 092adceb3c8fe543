package org.cobrapp.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cobrapp.lab.Cluster;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * Makes a study's runs in the active Spark context, or else in one that {@code spark-submit}
 * configures. Each task's results reach the driver as it ends, and Spark repeats the tasks of a
 * lost executor. With this class on its class path, {@code cobrapp study} uses it.
 *
 * <p>Spark aborts a job whose results together exceed {@code spark.driver.maxResultSize}, although
 * they are not kept. So a large study is several jobs, each planned for half of that.
 */
public final class SparkCluster implements Cluster {
  /** The runs of a task: more save scheduling, and fewer lose less with an executor. */
  private static final int RUNS_A_TASK = 4;

  /** The bytes that a run's record is taken to have, until a larger one has come. */
  private static final long USUAL_RECORD = 64 * 1024;

  /** Makes a cluster, which starts no context before it has runs to make. */
  public SparkCluster() {}

  @Override
  public void execute(Worker worker, List<String> tickets, BiConsumer<String, String> finished) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
    Broadcast<Worker> shared = spark.broadcast(worker);
    long room = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    AtomicLong largest = new AtomicLong(USUAL_RECORD);
    for (int done = 0; done < tickets.size(); ) {
      long fitting = room == 0 ? tickets.size() : Math.max(1, room / 2 / largest.get());
      int end = (int) Math.min(tickets.size(), done + fitting);
      runJob(
          spark,
          shared,
          List.copyOf(tickets.subList(done, end)),
          (ticket, record) -> {
            largest.accumulateAndGet((long) ticket.length() + record.length(), Math::max);
            finished.accept(ticket, record);
          });
      done = end;
    }
    shared.unpersist();
  }

  private static void runJob(
      JavaSparkContext spark,
      Broadcast<Worker> shared,
      List<String> tickets,
      BiConsumer<String, String> finished) {
    int tasks = (tickets.size() + RUNS_A_TASK - 1) / RUNS_A_TASK;
    spark
        .sc()
        .runJob(
            spark.parallelize(tickets, tasks).rdd(),
            new Perform(shared),
            new AbstractFunction2<Object, Map<String, String>, BoxedUnit>() {
              @Override
              public BoxedUnit apply(Object task, Map<String, String> records) {
                records.forEach(finished);
                return BoxedUnit.UNIT;
              }
            },
            ClassTag$.MODULE$.apply(Map.class));
  }

  /** A task, which gives each of its tickets' records. */
  private static final class Perform
      extends AbstractFunction1<Iterator<String>, Map<String, String>> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Broadcast<Worker> worker;

    Perform(Broadcast<Worker> worker) {
      this.worker = worker;
    }

    @Override
    public Map<String, String> apply(Iterator<String> tickets) {
      Map<String, String> records = new HashMap<>();
      while (tickets.hasNext()) {
        records.computeIfAbsent(tickets.next(), worker.value()::perform);
      }
      return records;
    }
  }
}

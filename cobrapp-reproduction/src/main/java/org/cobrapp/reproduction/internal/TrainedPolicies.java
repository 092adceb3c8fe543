package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.cobrapp.lab.Contender;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.training.Training;
import org.cobrapp.training.TrainingListener;

/** The trained policies, each with its checkpoint, in one folder. */
final class TrainedPolicies {
  private final Map<PolicyVariant, Policy> trained = new EnumMap<>(PolicyVariant.class);

  /** Trains these variants side by side, from their checkpoints. */
  TrainedPolicies(
      List<PolicyVariant> variants,
      ExperimentSize size,
      Path folder,
      int threads,
      Reproduction.Listener listener)
      throws IOException {
    AtomicInteger epochs = new AtomicInteger();
    int total = variants.size() * size.epochs();
    TrainingListener counter =
        new TrainingListener() {
          @Override
          public void epochFinished(int epoch, double meanReturn) {
            listener.progressed("training", "epochs", epochs.incrementAndGet(), total);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Policy>> due =
          variants.stream()
              .map(
                  variant ->
                      pool.submit(
                          () ->
                              train(
                                  variant.training(size).listener(counter), folder, variant.id())))
              .toList();
      for (int k = 0; k < due.size(); k++) {
        trained.put(variants.get(k), due.get(k).get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(
          "The training was interrupted; its finished epochs are stored");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InvalidInputException refusal) {
        throw refusal;
      }
      throw new IOException("A training failed: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
    }
  }

  Policy get(PolicyVariant variant) {
    return Objects.requireNonNull(trained.get(variant));
  }

  /** Returns each epoch's mean return. */
  double[] returns(PolicyVariant variant) {
    return Arrays.stream(get(variant).notes().getOrDefault("returns", "").split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  Contender contender(PolicyVariant variant) {
    return StudyRunner.selecting(variant.label(), variant.kernels(), get(variant))
        .withSettings("policy " + get(variant).checksum());
  }

  private static Policy train(Training training, Path folder, String name) throws IOException {
    Policy policy = training.checkpoint(folder.resolve(name + ".checkpoint")).run();
    try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".policy"))) {
      policy.write(out);
    }
    return policy;
  }
}

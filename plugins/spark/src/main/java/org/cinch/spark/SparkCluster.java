package org.cinch.spark;

import java.util.List;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function0;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.plugin.Cluster;

/**
 * Runs each round as one Spark job, with a partition for each task. Scheduling, transport and retry are Spark's.
 *
 * <p>Models and solvers hold users' code, so they don't travel: each task makes its own. A model that differs from the
 * driver's is refused.
 */
public final class SparkCluster implements Cluster {
    private final JavaSparkContext spark;
    private final Worker worker;

    /**
     * Takes what makes the model and the solver on an executor. Both must be serialisable, with all that they capture.
     */
    public SparkCluster(JavaSparkContext spark, Function0<Model> models, Function0<Solver> solvers) {
        this.spark = spark;
        worker = new Worker(models, solvers);
    }

    /**
     * The default parallelism is the executors' cores at this moment, unless the user has set it. Dynamic allocation
     * adds executors only for tasks that wait, so it gets twice as many as can run.
     */
    @Override
    public int slots() {
        SparkConf conf = spark.getConf();
        boolean grows = conf.getBoolean("spark.dynamicAllocation.enabled", false)
                && !conf.contains("spark.default.parallelism");
        int running = Math.max(1, (int) (spark.defaultParallelism() / conf.getDouble("spark.task.cpus", 1)));
        return grows ? 2 * running : running;
    }

    @Override
    public Future<List<byte[]>> start(List<byte[]> tasks) {
        return spark.parallelize(tasks, tasks.size()).map(worker).collectAsync();
    }

    private record Worker(Function0<Model> models, Function0<Solver> solvers) implements Function<byte[], byte[]> {
        @Override
        public byte[] call(byte[] task) throws Exception {
            return solvers.call().stopWhen(TaskContext.get()::isInterrupted).solveTask(models.call(), task);
        }
    }
}

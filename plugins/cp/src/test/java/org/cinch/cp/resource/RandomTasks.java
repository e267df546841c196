package org.cinch.cp.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/** Makes tasks of every kind on a budget of points, so that all of those can be enumerated. Variables may be shared. */
public final class RandomTasks {
    private final Model model;
    private final RandomGenerator random;
    private final boolean isPlain;
    private double pointsLeft;

    public RandomTasks(Model model, RandomGenerator random, int mostPoints) {
        this.model = model;
        this.random = random;
        isPlain = random.nextInt(3) == 0;
        pointsLeft = mostPoints;
    }

    public NoOverlap machine() {
        List<Task> tasks = tasks(2 + random.nextInt(3), 9);
        return random.nextBoolean() ? NoOverlap.of(tasks) : NoOverlap.strict(tasks);
    }

    public Cumulative resource() {
        return resource(tasks(2 + random.nextInt(4), 5));
    }

    public Cumulative resource(List<Task> tasks) {
        Amount capacity = amount(2, 4);
        return Cumulative.of(tasks, tasks.stream().map(task -> amount(1, 3)).toList(), capacity);
    }

    public NoOverlap2D plane() {
        List<Rectangle> rectangles = new ArrayList<>();
        for (int count = 2 + random.nextInt(2); count > 0; count--) {
            rectangles.add(new Rectangle(
                    variable(random.nextInt(3), 3),
                    variable(random.nextInt(3) - 1, 3),
                    amount(1, 3),
                    amount(1, 3),
                    presence()));
        }
        return random.nextBoolean() ? NoOverlap2D.of(rectangles) : NoOverlap2D.strict(rectangles);
    }

    public List<Task> tasks(int count, int spread) {
        List<Task> tasks = new ArrayList<>();
        for (int left = count; left > 0; left--) {
            int values = (int) Math.min(spread, Math.pow(pointsLeft, 1.0 / left) + random.nextInt(3) - 1);
            Variable start = variable(random.nextInt(spread) - 2, Math.max(1, values));
            tasks.add(new Task(start, amount(1, random.nextInt(8) == 0 ? 9 : 4), presence()));
        }
        return tasks;
    }

    private Amount amount(int least, int most) {
        if (isPlain || random.nextInt(4) > 0) {
            return Amount.of(!isPlain && random.nextInt(10) == 0 ? 0 : random.nextInt(least, most + 1));
        }
        int constant = random.nextInt(2);
        return new Amount(variable(random.nextInt(least - 2, most) - constant, 3), constant);
    }

    private @Nullable Variable presence() {
        if (isPlain || pointsLeft < 2 || random.nextInt(3) > 0) {
            return null;
        }
        pointsLeft /= 2;
        return model.binary();
    }

    private Variable variable(int lower, int wanted) {
        if (!isPlain && !model.variables().isEmpty() && random.nextInt(12) == 0) {
            return model.variables().get(random.nextInt(model.variables().size()));
        }
        int values = (int) Math.max(1, Math.min(wanted, pointsLeft));
        pointsLeft /= values;
        return model.integer(lower, lower + values - 1);
    }
}

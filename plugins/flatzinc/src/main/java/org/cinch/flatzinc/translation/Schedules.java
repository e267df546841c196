package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.model.Model;

/** The constraints on tasks and rectangles that Cinch's MiniZinc library declares, in {@code cinch_natives.mzn}. */
record Schedules(Model model, Variables variables) {
    /** Returns whether the call is one of these. */
    boolean translate(Call call) throws InputException {
        switch (call.name()) {
            case "cinch_disjunctive" -> {
                call.requireSize(4);
                List<Task> tasks = tasks(call);
                model.add(call.constant(3, Type.BOOL) == 1 ? NoOverlap.strict(tasks) : NoOverlap.of(tasks));
            }
            case "cinch_cumulative" -> {
                call.requireSize(5);
                call.requireSameLength(0, 3);
                model.add(Cumulative.of(tasks(call), amounts(call, 3), amount(variables.operand(call, 4, Type.INT))));
            }
            case "cinch_diffn" -> rectangles(call);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The first three arguments are the starts, the durations, and whether each task is present. */
    private List<Task> tasks(Call call) throws InputException {
        call.requireSameLength(0, 1);
        call.requireSameLength(0, 2);
        List<Operand> starts = variables.operands(call, 0, Type.INT);
        List<Amount> durations = amounts(call, 1);
        List<Operand> presences = variables.operands(call, 2, Type.BOOL);
        List<Task> tasks = new ArrayList<>();
        for (int position = 0; position < starts.size(); position++) {
            Task task = Task.of(variables.plain(starts.get(position)), durations.get(position));
            Operand presence = presences.get(position);
            tasks.add(presence.isTrue() ? task : task.onlyIf(variables.plain(presence)));
        }
        return tasks;
    }

    private void rectangles(Call call) throws InputException {
        call.requireSize(5);
        for (int position = 1; position < 4; position++) {
            call.requireSameLength(0, position);
        }
        List<Operand> lefts = variables.operands(call, 0, Type.INT);
        List<Operand> bottoms = variables.operands(call, 1, Type.INT);
        List<Amount> widths = amounts(call, 2);
        List<Amount> heights = amounts(call, 3);
        List<Rectangle> rectangles = new ArrayList<>();
        for (int position = 0; position < lefts.size(); position++) {
            rectangles.add(Rectangle.of(
                    variables.plain(lefts.get(position)),
                    variables.plain(bottoms.get(position)),
                    widths.get(position),
                    heights.get(position)));
        }
        model.add(call.constant(4, Type.BOOL) == 1 ? NoOverlap2D.strict(rectangles) : NoOverlap2D.of(rectangles));
    }

    private List<Amount> amounts(Call call, int position) throws InputException {
        return variables.operands(call, position, Type.INT).stream()
                .map(this::amount)
                .toList();
    }

    private Amount amount(Operand operand) {
        return operand.variable() == null || operand.sign() > 0
                ? new Amount(operand.variable(), (long) operand.offset())
                : Amount.of(variables.plain(operand));
    }
}

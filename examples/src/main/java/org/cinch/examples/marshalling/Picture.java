package org.cinch.examples.marshalling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Draws a plan as SVG, in frames that are read like a comic strip. Each shows the bay with an arrow for the next move,
 * and the last shows it sorted. A long plan has several moves in a frame.
 */
final class Picture {
    private static final int MOST_FRAMES = 150;
    private static final int PAGE_WIDTH = 1000;
    private static final int MARGIN = 20;
    private static final int CELL_HEIGHT = 20;

    /** The room above the stacks, for the caption and the arrows. */
    private static final int HEADROOM = 48;

    private static final String WELL_PLACED = "#cfe3f3";
    private static final String BADLY_PLACED = "#f5a96b";

    private final StringBuilder svg = new StringBuilder();
    private final List<List<Integer>> stacks = new ArrayList<>();
    private final int cellWidth;
    private final int ground;

    private Picture(Bay bay) {
        bay.stacks().forEach(stack -> stacks.add(new ArrayList<>(stack)));
        int digits = stacks.stream()
                .flatMap(List::stream)
                .mapToInt(group -> group.toString().length())
                .reduce(2, Math::max);
        cellWidth = 12 + 7 * digits;
        ground = HEADROOM + bay.tiers() * CELL_HEIGHT;
    }

    static String of(Bay bay, List<Move> plan) {
        return new Picture(bay).draw(plan);
    }

    private String draw(List<Move> plan) {
        int movesPerFrame = Math.max(1, (plan.size() + MOST_FRAMES - 1) / MOST_FRAMES);
        int frames = (plan.size() + movesPerFrame - 1) / movesPerFrame + 1;
        int frameWidth = Math.max(100, stacks.size() * cellWidth) + MARGIN;
        int frameHeight = ground + 2 * MARGIN;
        int columns = Math.max(1, Math.min(frames, PAGE_WIDTH / frameWidth));
        int width = MARGIN + Math.max(260, columns * frameWidth);
        int height = 2 * MARGIN + (frames + columns - 1) / columns * frameHeight;
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", width, height);
        add(" viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>", width, height);
        add("<rect width='%d' height='%d' fill='white'/>", width, height);
        drawKey(MARGIN, WELL_PLACED, "well placed");
        drawKey(MARGIN + 120, BADLY_PLACED, "badly placed");
        for (int frame = 0; frame < frames; frame++) {
            int made = Math.min(plan.size(), frame * movesPerFrame);
            int left = MARGIN + frame % columns * frameWidth;
            add("<g transform='translate(%d %d)'>", left, 2 * MARGIN + frame / columns * frameHeight);
            drawFrame(made, plan.subList(made, Math.min(plan.size(), made + movesPerFrame)));
            add("</g>");
        }
        add("</svg>");
        return svg.toString();
    }

    private void drawKey(int left, String colour, String meaning) {
        add("<rect x='%d' y='10' width='14' height='14' fill='%s'/>", left, colour);
        add("<text x='%d' y='21'>%s</text>", left + 20, meaning);
    }

    /** Draws the bay and the next moves, and makes them. */
    private void drawFrame(int made, List<Move> moves) {
        String caption = switch (moves.size()) {
            case 0 -> "sorted";
            case 1 -> "move " + (made + 1);
            default -> "moves " + (made + 1) + " to " + (made + moves.size());
        };
        add("<text y='12' font-weight='bold'>%s</text>", caption);
        add("<path d='M0 %d V%d H%d V%d' fill='none' stroke='#888'/>", HEADROOM, ground, left(stacks.size()), HEADROOM);
        for (int stack = 0; stack < stacks.size(); stack++) {
            drawStack(stack);
        }
        for (Move move : moves) {
            drawArrow(middle(move.from()), middle(move.to()));
            List<Integer> from = stacks.get(move.from());
            stacks.get(move.to()).add(from.remove(from.size() - 1));
        }
    }

    private void drawStack(int stack) {
        List<Integer> groups = stacks.get(stack);
        boolean isInOrder = true;
        for (int tier = 0; tier < groups.size(); tier++) {
            isInOrder &= tier == 0 || groups.get(tier) <= groups.get(tier - 1);
            int top = ground - (tier + 1) * CELL_HEIGHT;
            add(
                    "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
                    left(stack) + 1, top, cellWidth - 2, CELL_HEIGHT - 1, isInOrder ? WELL_PLACED : BADLY_PLACED);
            add("<text x='%d' y='%d' text-anchor='middle'>%d</text>", middle(stack), top + 14, groups.get(tier));
        }
        add("<text x='%d' y='%d' text-anchor='middle' fill='#666'>%d</text>", middle(stack), ground + 14, stack + 1);
    }

    private void drawArrow(int from, int to) {
        add("<path d='M%d %d v-22 H%d v16' fill='none' stroke='#222' stroke-width='2'/>", from, HEADROOM - 2, to);
        add("<path d='M%d %d l-5 -9 h10 z' fill='#222'/>", to, HEADROOM - 1);
    }

    private int left(int stack) {
        return stack * cellWidth;
    }

    private int middle(int stack) {
        return left(stack) + cellWidth / 2;
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}

package org.cinch.cli.report;

import java.util.List;
import java.util.function.Function;

/**
 * A column of a text table.
 *
 * @param <T> what one line of the table describes
 */
record TableColumn<T>(String title, int width, boolean flushLeft, Function<T, Object> value) {
    static <T> TableColumn<T> left(String title, int width, Function<T, Object> value) {
        return new TableColumn<>(title, width, true, value);
    }

    static <T> TableColumn<T> right(String title, int width, Function<T, Object> value) {
        return new TableColumn<>(title, width, false, value);
    }

    static <T> String titles(List<TableColumn<T>> columns) {
        StringBuilder line = new StringBuilder();
        for (TableColumn<T> column : columns) {
            column.append(line, column.title);
        }
        return line.toString().stripTrailing();
    }

    static <T> String line(List<TableColumn<T>> columns, T subject) {
        StringBuilder line = new StringBuilder();
        for (TableColumn<T> column : columns) {
            column.append(line, column.value.apply(subject).toString());
        }
        return line.toString().stripTrailing();
    }

    private void append(StringBuilder line, String text) {
        String padding = " ".repeat(Math.max(0, width - text.length()));
        line.append(flushLeft ? " " + text + padding : padding + text).append(' ');
    }
}

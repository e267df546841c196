package org.cinch.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A way to add many variables of one kind, each named for its position or keys, as in {@code ship(Oslo,3)}. It is
 * immutable, and begins with continuous variables from 0 upwards.
 *
 * <pre>{@code
 * Map<Site, Variable> open = model.family("open").binary().over(sites);
 * }</pre>
 */
public final class Family {
    private final Model model;
    private final String name;
    private final boolean integer;
    private final double lower;
    private final double upper;

    Family(Model model, String name, boolean integer, double lower, double upper) {
        this.model = model;
        this.name = Objects.requireNonNull(name);
        this.integer = integer;
        this.lower = lower;
        this.upper = upper;
    }

    /** This family with any values between two bounds. */
    public Family continuous(double newLower, double newUpper) {
        return new Family(model, name, false, newLower, newUpper);
    }

    /** This family with whole values between two bounds. */
    public Family integer(double newLower, double newUpper) {
        return new Family(model, name, true, newLower, newUpper);
    }

    /** This family with the values 0 and 1. */
    public Family binary() {
        return integer(0, 1);
    }

    /** Adds so many variables. */
    public Variable[] array(int length) {
        return line(name + "(", length, new Object());
    }

    /** Adds a table of variables, row by row. */
    public Variable[][] array(int rows, int columns) {
        Variable[][] table = new Variable[rows][];
        Object series = new Object();
        Arrays.setAll(table, row -> line(name + "(" + row + ",", columns, series));
        return table;
    }

    /** Adds a variable for each key, and keeps their order. A record makes a key of several parts. */
    public <K> Map<K, Variable> over(Iterable<? extends K> keys) {
        return byKey(keys, key -> add(key.toString()));
    }

    /** Adds a variable for each pair of keys. */
    public <K, L> Map<K, Map<L, Variable>> over(Iterable<? extends K> firstKeys, Iterable<? extends L> secondKeys) {
        return byKey(firstKeys, first -> byKey(secondKeys, second -> add(first + "," + second)));
    }

    private Variable[] line(String prefix, int length, Object series) {
        Variable[] line = new Variable[length];
        Arrays.setAll(line, position -> model.addVariable(prefix + position + ")", integer, lower, upper, series));
        return line;
    }

    private <K, V> Map<K, V> byKey(Iterable<? extends K> keys, Function<K, V> member) {
        Map<K, V> members = new LinkedHashMap<>();
        for (K key : keys) {
            if (members.containsKey(key)) {
                throw new IllegalArgumentException("the family '" + name + "' is given the key '" + key + "' twice");
            }
            members.put(key, member.apply(key));
        }
        return Collections.unmodifiableMap(members);
    }

    private Variable add(String subscript) {
        return model.addVariable(name + "(" + subscript + ")", integer, lower, upper, null);
    }
}

package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void printsTheNumberOfChairs() {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            Plan.main(new String[0]);
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString().strip()).isEqualTo("4.0");
    }
}

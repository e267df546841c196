package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.cinch.format.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvedPlanTest {
    /** Seven chairs leave a sixth of a plank. */
    @Test
    void provesAFraction(@TempDir Path folder) throws InputException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            ProvedPlan.main(new String[] {folder.resolve("plan.vipr").toString()});
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString().strip()).isEqualTo("optimum 106/3, proved to be at most 106/3");
    }
}

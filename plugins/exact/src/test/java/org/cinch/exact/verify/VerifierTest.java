package org.cinch.exact.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
    /** A bound, a cut, a split and a cutoff. Every number in it is needed as it is. */
    private static final String PROOF = """
            % max 3 x + 2 y + 1/2 with 2 x + 2 y <= 7, 2 x - y <= 4 and y >= 0
            VER 1.1
            VAR 2 y x
            INT 2 0 1
            OBJ max 2 1 3 0 2
            CON 3 1
            bound G 0 1 0 1
            sum L 7 2 0 2 1 2
            slope L 4 2 1 2 0 -1
            RTP range 8 8
            SOL 1 best 2 1 2 0 1
            DER 8
            cut L 3 2 0 1 1 1 { rnd 1 1 0.5 } 8
            down L 2 1 1 1 { asm } 9
            up G 3 1 1 1 { asm } 9
            better G 9 OBJ { sol } 7
            left G 1 0 { lin 3 6 1 3 -2 4 -1 } 9
            right L -2/3 0 { lin 3 3 1/3 2 1/3 5 -1 } 9
            none G 1 0 { uns 7 4 8 5 } 10
            last L 8 OBJ { lin 1 9 1 } -1
            """;

    private final Model model = new Model("small");
    private final Variable x = model.integer("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private final Variable y = model.integer("y", 0, Double.POSITIVE_INFINITY);

    VerifierTest() {
        model.add(sum(term(2, x), term(2, y)).atMost(7));
        model.add(sum(term(2, x), term(-1, y)).atMost(4));
        model.maximize(sum(term(3, x), term(2, y)).plus(0.5));
    }

    @Test
    void aProofHoldsInTheModelsSenseAndWithItsConstant() throws InputException {
        Rational optimum = Rational.of(17, 2);
        assertThat(verify(PROOF)).isEqualTo(new Verified(false, optimum, optimum, 8));
        model.minimize(sum(term(-3, x), term(-2, y)).plus(0.5));
        assertThat(verify(PROOF).lower()).isEqualTo(Rational.of(-15, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 0.5 }      | 1 1 -0.5 }        | 13: derivation 3, 'cut': the rounded combination has other terms
            1 1 0.5 }      | 1 1 0.25 }        | only whole multiples of integers
            cut L 3        | cut L 2           | has a weaker side
            cut L          | cut E             | has a weaker side, or another sense
            INT 2 0 1      | INT 1 0           | only whole multiples of integers
            6 1 3 -2       | 6 1 3 2           | multiplier has the wrong sign
            3 6 1 3 -2     | 4 6 1 3 -1 3 -1   | is used twice
            2 1/3 5 -1     | 2 1/3 8 -1        | constraint 8 does not precede it
            0.5 } 8        | 0.5 } 7           | constraint 3 is past its last use
            up G 3         | up G 4            | don't split
            7 4 8 5        | 7 5 8 4           | still assumes constraint 4
            7 4 8 5        | 7 4 5 5           | constraint 5 has other terms
            better G 9     | better G 10       | the cutoff of the best solution has a weaker side
            last L 8       | last L 9          | does not prove what section RTP says
            range 8 8      | range 7 7         | the best objective value is outside the range
            range 8 8      | infeas            | said to be infeasible
            1 best 2 1 2 0 1 | 0               | the range needs a solution
            best 2 1 2 0 1 | best 2 1 2 0 2    | solution 0, 'best': it violates row 'c0'
            best 2 1 2 0 1 | best 2 1 2 0 1/2  | the integrality of 'y'
            best 2 1 2 0 1 | best 2 1 2 1 1    | listed twice
            sum L 7        | sum L 6           | 8: constraint 1, 'sum': the model has no such row
            sum L 7        | sum E 7           | the model has no such row
            CON 3 1        | CON 3 2           | counted among the bounds
            max 2 1 3      | min 2 1 3         | not the model's objective
            VAR 2 y x      | VAR 3 y x z       | the model has 2 variables
            { lin 1 9 1 }  | { lin incomplete 9 } | incomplete
            1/3 5          | 1/0 5             | expected a decimal or a fraction, but found '1/0'
            DER 8          | DER 9             | the file ends
            DER 8          | DER 7             | nothing after the last derivation
            VER 1.1        | VER 2.0           | expected '1.0' or '1.1'
            """)
    void theFirstStepThatFailsIsNamed(String good, String bad, String message) {
        assertThat(PROOF).containsOnlyOnce(good);
        assertThatThrownBy(() -> verify(PROOF.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** A changed word may leave a valid proof, say with a later last use, but never one of something false. */
    @Test
    void noChangedWordProvesSomethingFalse() {
        String[] words = PROOF.substring(PROOF.indexOf("VER")).split("\\s+");
        int refused = 0;
        for (int place = 0; place < words.length; place++) {
            for (String change : List.of("-" + words[place], "-1", "0", "1", "3", "7", "9", "1/2", "L", "E", "G", "")) {
                String[] changed = words.clone();
                changed[place] = change;
                try {
                    Verified proved = verify(String.join(" ", changed));
                    assertThat(Rational.of(17, 2)).isBetween(proved.lower(), proved.upper());
                } catch (InputException expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(9 * words.length);
    }

    @Test
    void aProofIsRefusedForAnotherModel() {
        model.add("more", term(1, x).atMost(1));
        assertThatThrownBy(() -> verify(PROOF)).hasMessageContaining("it violates row 'more'");
        y.setBounds(Rational.parse("-1e-40"), Rational.POSITIVE_INFINITY);
        assertThatThrownBy(() -> verify(PROOF)).hasMessageContaining("no such row or bound");
        y.setInteger(false);
        assertThatThrownBy(() -> verify(PROOF)).hasMessageContaining("'y' is continuous in the model");
        model.markRounded();
        assertThatThrownBy(() -> verify(PROOF)).hasMessageContaining("readExactly");
    }

    @Test
    void infeasibilityNeedsAnAbsurdity() throws InputException {
        model.add(term(2, x).equalTo(1));
        String proof = """
                VER 1.0 VAR 2 a b INT 1 0 OBJ max 2 0 3 1 2 CON 2 0 below L 1 1 0 2 half E 1 1 0 2
                RTP infeas SOL 0 DER 2
                down L 0 1 0 1 { rnd 1 0 1/2 } -1
                never L -1 0 { lin 2 2 2 1 -1 } -1""";
        assertThat(verify(proof).infeasible()).isTrue();
        assertThatThrownBy(() -> verify(proof.replace("never L -1", "never L 0")))
                .hasMessageContaining("does not prove");
        assertThatThrownBy(() -> verify(proof.replace("rnd 1 0", "rnd 1 1"))).hasMessageContaining("an equation");
        assertThatThrownBy(() -> verify(proof.replace("rnd 1 0 1/2", "sol"))).hasMessageContaining("none is listed");
    }

    private Verified verify(String proof) throws InputException {
        InputStream bytes = new ByteArrayInputStream(proof.getBytes(StandardCharsets.UTF_8));
        return TextFiles.read("proof", bytes, text -> Verifier.verify(model, text), warning -> {});
    }
}

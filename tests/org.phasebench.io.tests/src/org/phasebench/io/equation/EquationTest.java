package org.phasebench.io.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class EquationTest {
    private static String levels(Node node) {
        return Run.of(node).stream()
                .map(run -> !run.small() ? run.text() : (run.rise() > 0 ? "↑" : "↓") + run.text() + "|")
                .collect(Collectors.joining())
                .replace("|↑", "↑");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            k_v ΔT / D;            k↓v| ΔT / D
            T_{s,in} - 1;          T↓s,in| − 1
            T_w^4;                 T↓w↑4|
            (Gr Pr)^(1/4) k;       (Gr Pr)↑1/4| k
            Re^-0.25 x^2 y;        Re↑−0.25| x↑2| y
            Gr_L(D);               Gr↓L|(D)
            sqrt(a / (b + c));     √(a / (b + c))
            a) (b _ c^;            a) (b _ c^
            """)
    void scriptsAreRaisedAndLowered(String notation, String expected) {
        assertEquals(expected, levels(Equation.symbols(notation)));
    }

    @Test
    void wordsStayWordsButForTheirSymbols() {
        Equation equation = Equation.parse("q = 0 -- half-way to T_s; see my_table_file");
        assertEquals("q = 0", levels(equation.formula()));
        assertEquals("half-way to T↓s|; see my_table_file", levels(equation.remark()));
        assertTrue(Run.of(Equation.parse("-- all words").formula()).isEmpty());
    }

    @Test
    void mathMlNestsScriptsAndKeepsTextAsText() {
        String math = MathMl.of(Equation.symbols("sqrt(T_w^4) < 2"));
        assertTrue(
                math.matches("<math><mrow><msqrt><msubsup><mi[^>]*>T</mi><mi[^>]*>w</mi><mn>4</mn></msubsup>.*&lt;.*"),
                math);
        assertFalse(MathMl.inText(Equation.prose("<script> x_{<b>}")).matches(".*<(script|b)>.*"));
    }

    @Test
    void anyTextGivesWellFormedMarkupAndLosesNoDigit() throws Exception {
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        String[] pieces = "(|)|[|]|{|}|_|^|-|--| |sqrt|x|7|.|<|&|'".split("\\|");
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(14, 0, pieces.length)
                    .mapToObj(each -> pieces[each])
                    .collect(Collectors.joining());
            Equation equation = Equation.parse(text);
            String page = "<p>" + MathMl.of(equation.formula()) + MathMl.inText(equation.remark()) + "</p>";
            String shown = xml.parse(new InputSource(new StringReader(page)))
                    .getDocumentElement()
                    .getTextContent();
            assertEquals(text.replaceAll("[^7]", ""), shown.replaceAll("[^7]", ""), text);
        }
        assertTrue(
                MathMl.of(Equation.symbols("(".repeat(3000) + ")".repeat(3000))).startsWith("<math>"));
    }
}

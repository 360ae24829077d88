package velour.io.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Row;

class FlowEffectWriterTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the last channel,      A-4 | B-4,   A-4 | B-4 .. . 0F03,                        0
            or the one before,     A-4 | FULL,  A-4 .. . 0F03 | FULL,                       0
            the last plain effect, FULL | FULL, ... .. . 0037 0A01 F080 0F03 | FULL,        1
            """)
    void aChangeOfSpeedFindsRoom(String where, String before, String after, int losses) {
        ImportLosses report = new ImportLosses();
        assertThat(FlowEffectWriter.add(row(before), new Effect(EffectType.SPEED, 3), 2, report))
                .isEqualTo(row(after));
        assertThat(report.sentences()).hasSize(losses);
    }

    private static Row row(String text) {
        return Row.parse(text.replace("FULL", "... .. . 0037 0A01 0411 F080"));
    }
}

package velour.zx.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.testing.Tools;

class CodeTest {
    @TempDir
    Path folder;

    @Test
    void pasmoAssemblesEveryInstructionToTheSameBytes() throws Exception {
        Tools.require("pasmo");
        Code code = new Code();
        for (String form : Instruction.forms()) {
            code.add("", form.replace("N", "201").replace("W", "51966").replace("E", "$+5"));
        }
        Path source = Files.writeString(folder.resolve("all.asm"), code.source(40_000));
        Tools.Result result = Tools.run("pasmo", source, folder.resolve("all.bin"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(folder.resolve("all.bin")).hasBinaryContent(code.assemble(40_000));
    }

    private static Stretch stretch(Code code) {
        return new Stretch(code, List.of(Code.label("", "in")), Code.label("", "out"));
    }

    @Test
    void paddingMakesBranchesEqual() {
        for (int tStates = 38; tStates < 100; tStates++) {
            Code code = new Code();
            // 7 + 14 + 10 one way, and 12 + 4 the other
            code.add("", "@in: : jr z,@short : ld ix,0 : pad : jp @out : @short: : cpl : pad : @out:");
            assertThat(stretch(code).shortest(0, 1)).isEqualTo(31);
            assertThat(stretch(code).shortest(32, 1)).isEqualTo(35);
            stretch(code).padTo(tStates);
            assertThat(stretch(code).shortest(0, 1)).isEqualTo(tStates);
        }
    }

    @Test
    void mistakesInCodeAreCaught() {
        assertThatThrownBy(() -> new Code().add("", "add de,hl")).hasMessageContaining("no such instruction");
        Code far = new Code();
        far.add("", "jr @far");
        far.bytes(new byte[128]);
        far.add("", "@far:");
        assertThatThrownBy(() -> far.assemble(0)).hasMessageContaining("out of reach");
    }
}

package org.rebarbook.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebarbook.batch.Kinds;
import org.rebarbook.calc.Status;
import org.rebarbook.read.ColumnMap;
import org.rebarbook.read.Overrides;
import org.rebarbook.testing.Books;
import org.rebarbook.write.JobSummary;

class AuditingTest {
    @TempDir
    Path dir;

    private JobSummary audit(String sheet, String... rows) throws IOException {
        return Audits.of(
                Books.write(dir.resolve("a.xlsx"), book -> {
                    Books.sheet(book, sheet, rows);
                    Books.sheet(book, "Settings", "fc|28", "fy|420");
                }),
                dir.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Beams    ; id|b|h|Mu_pos|Vu|bottom|stirrups     ; B|300|600|200|150|4Ø20|2Ø10@200   ; PASS
            Beams    ; id|b|h|Mu_pos|Vu|bottom|stirrups     ; B|300|600|200|150||2Ø10@200       ; INCOMPLETE
            Beams    ; id|b|h|Mu_pos|Vu|bottom|stirrups     ; B|300|600|200|150|4Ø20|           ; INCOMPLETE
            Beams    ; id|b|h|Mu_pos|Vu|bottom|stirrups     ; B|300|600|400|150|4Ø20|           ; FAIL
            Beams    ; id|b|h|Mu_neg|Vu|bottom|stirrups     ; B|300|600|200|150|4Ø20|2Ø10@200   ; INCOMPLETE
            Columns  ; id|b|h|lu|Pu|bars|ties               ; C|400|400|3|1500|8Ø20|Ø10@300     ; PASS
            Columns  ; id|b|h|lu|Pu|bars|ties               ; C|400|400|3|1500|8Ø20|            ; INCOMPLETE
            Columns  ; id|b|h|lu|Pu|bars|ties               ; C|||3|1500|8Ø20|Ø10@300           ; INCOMPLETE
            Slabs    ; id|h|length|D|L|bottom|distribution  ; S|200|3.8|2|3|Ø12@200|Ø12@300     ; PASS
            Slabs    ; id|h|length|D|L|bottom|distribution  ; S||3.8|2|3|Ø12@200|Ø12@300        ; INCOMPLETE
            """)
    void nothingPassesOnWhatWasDesigned(String sheet, String header, String row, Status status) throws IOException {
        assertThat(audit(sheet, header, row).count(status)).isOne();
    }

    @Test
    void aStrengthIsNotComparedWithThatOfOurOwnBars() throws IOException {
        JobSummary summary =
                audit("Beams", "id|b|h|Mu_pos|Vu|stirrups|φMn|Status", "B|300|600|200|150|2Ø10@200|999|OK");

        assertThat(Audits.lines(summary)).containsExactly("Beams!H2 NOTE " + Cause.NOT_GIVEN);
        assertThat(summary.problems()).anyMatch(problem -> problem.text().contains("that phiMn_pos rests on"));
    }

    /** wu = 1.2 × (20 + 4.32) + 1.6 × 10 = 45.18, and 40 without the beam's own weight. */
    @Test
    void aForceBesideLoadsIsAClaim() throws IOException {
        assertThat(Audits.lines(audit(
                        "Beams", "id|b|h|length|D|L|bottom|stirrups|Mu_pos", "B|300|600|6|20|10|4Ø20|2Ø10@250|180")))
                .containsExactly("Beams!I2 UNSAFE " + Cause.SELF_WEIGHT);
    }

    @Test
    void membersWithASizeALengthAndAWeightAreNoBarSchedule() throws IOException {
        JobSummary summary =
                audit("Columns", "Mark|Size|Length|Qty|Shape|Pu|bars|ties", "C|400x400|3|2||1500|8Ø20|Ø10@300");

        assertThat(summary.count(Status.PASS)).isOne();
    }

    /** A link of 520 × 220 with hooks of 130 is 1640 long by shape 51. */
    @ParameterizedTest
    @CsvSource({
        "51, 130, 1650, 0",
        "51, '', 1650, 0",
        "51, 130, 1500, 1",
        "52, 130, 1700, 0",
        "29, 130, 850, 0",
        "29, 130, 875, 0",
        "99, 130, 100, 0"
    })
    void aCutLengthOfEitherEditionIsAccepted(String shape, String hook, int length, int findings) throws IOException {
        JobSummary summary = audit(
                "Bars",
                "Bar mark|Size|Total no.|Cut length|Shape code|Dimensions",
                "|||mm||A|B|C",
                "1|H10|30|" + length + "|" + shape + "|520|220|" + hook);

        assertThat(summary.findings()).hasSize(findings);
    }

    /** Ø20 needs about 750 mm to develop, and has 525. */
    @ParameterizedTest
    @CsvSource({"yes, PASS", "no, FAIL", "'', INCOMPLETE"})
    void hooksThatAreNeededMustBeGiven(String hooks, Status status) throws IOException {
        JobSummary summary = audit(
                "Footings",
                "id|cx|cy|PD|PL|q_allow|Bx|By|h|bars_x|bars_y|dowels|hooks",
                "F|400|400|300|150|250|1.6|1.6|550|7Ø20|7Ø20|4Ø18|" + hooks);

        assertThat(summary.count(status)).as("%s", summary.attention()).isOne();
    }

    /** Mn = 1256.6 × 420 × (540 − 37.0) = 265.5 kN·m. */
    @Test
    void aColumnMayBeMappedToAResult() throws IOException {
        Path file = Books.text(
                dir.resolve("b.csv"),
                "id,b,h,fc,fy,Mu_pos,Vu,bottom,stirrups,Cap",
                "B,300,600,28,420,200,150,4Ø20,2Ø10@200,265.5");
        Path map = Books.text(
                dir.resolve("map.csv"),
                "Rebarbook map,1",
                "sheet,kind,header_row,column,holds",
                "b,Beams,1,J,phiMn_pos");
        Overrides reading = Overrides.NONE.forAudit().with(ColumnMap.read(map, Kinds.SHEETS));

        assertThat(Audits.lines(Audits.of(file, dir.resolve("out"), reading)))
                .containsExactly("b!J2 UNSAFE " + Cause.PHI_LEFT_OUT);
    }

    @Test
    void eachCombinationIsComparedByItself() throws IOException {
        assertThat(Audits.lines(audit(
                        "Beams",
                        "id|combo|b|h|Mu_pos|Vu|bottom|stirrups|Status",
                        "B|U1|300|600|200|150|4Ø20|2Ø10@200|OK",
                        "B|U2|||400|150|||NG",
                        "B|U3|||300|150|||OK")))
                .containsExactly("Beams!I4 UNSAFE");
    }

    /** At d = 450, φVn is 239.5; 0.85 for 0.75 and 510 for d both make it 271.4. */
    @Test
    void ofTwoSlipsThatFitNeitherIsNamed() throws IOException {
        JobSummary summary =
                audit("Beams", "id|b|h|Mu_pos|Vu|bottom|stirrups|φVn", "B|300|510|180|150|4Ø20|2Ø10@150|271.4");

        assertThat(Audits.lines(summary)).containsExactly("Beams!H2 UNSAFE");
        assertThat(summary.findings().get(0).comment()).contains("φ = 0.85", "d = 510 mm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.xls"})
    void aWorkbookWithoutMembersIsAuditedAndLeftAsItWas(String name) throws IOException {
        Path file = Books.write(dir.resolve(name), book -> {
            Sheet sheet = Books.sheet(book, "Sums", "2", "3");
            Row row = sheet.createRow(3);
            row.createCell(0).setCellFormula("A1*A2");
            row.getCell(0).setCellValue(7);
            row.createCell(1).setCellFormula("BESSELJ(A1,1)+KURT(A1:A2)");
            row.getCell(1).setCellValue(5);
            row.createCell(2).setCellFormula("B4");
            row.getCell(2).setCellValue(5);
        });
        byte[] before = Files.readAllBytes(file);
        JobSummary summary = Audits.of(file, dir.resolve("out"));

        assertThat(Audits.lines(summary)).containsExactly("Sums!A4 NOTE stored value out of date");
        assertThat(summary.problems())
                .filteredOn(problem -> problem.text().contains("not recalculated"))
                .hasSize(1);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void theFormulasOfAWorkbookWithManyPicturesAreRead() throws IOException {
        Path file = Files.copy(Path.of("input", "consultant-beams.xlsx"), dir.resolve("a.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            for (int i = 0; i < 1200; i++) {
                Files.writeString(zip.getPath("xl", "picture" + i + ".xml"), "<a/>");
            }
        }

        assertThat(Audits.lines(Audits.of(file, dir.resolve("out")))).contains("Bar list!L12 NOTE sum stops short");
    }

    @Test
    void theExampleHasTheFindingsThatTheDocsWalkThrough() throws IOException {
        JobSummary summary = Audits.of(Path.of("input", "consultant-beams.xlsx"), dir);

        assertThat(Audits.lines(summary))
                .contains(
                        "Beam checks!Q8 UNSAFE " + Cause.H_FOR_D,
                        "Beam checks!Q10 UNSAFE " + Cause.OTHER_PHI,
                        "Beam checks!O11 UNSAFE value typed over a formula",
                        "Bar list!L12 NOTE sum stops short",
                        "Beam checks!D6 NOTE hidden cells feed results");
    }
}

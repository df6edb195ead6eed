package org.rebarbook.write.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class XmlTextTest {
    @Test
    void whatIsNotUnderstoodComesBackTheSame() throws IOException {
        Element root = Xml.parse("""
                <x:book xmlns:x='urn:a' xmlns='urn:b' xmlns:r='urn:r' xmlns:unused='urn:u' r:id='1'>
                  <!-- kept --><?mark here?><name xml:space='preserve'> a </name><other xmlns=''><empty/></other>
                </x:book>""".getBytes(UTF_8));
        Xml.append(root, "added", "name", "B1");

        assertThat(Xml.parse(XmlText.of(root)).isEqualNode(root)).isTrue();
    }

    @Test
    void soDoesAnyText() throws IOException {
        String[] pieces = {"&", "<", ">", "\"", "'", "\n", "\r", "\t", " ", "]]>", "&amp;", "Ø", "سقف", "𝜙"};
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(6, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            Element root = Xml.parse("<a/>".getBytes(UTF_8));
            Xml.set(root, "b", text.toString());
            root.setTextContent(text.toString());

            Element again = Xml.parse(XmlText.of(root));

            assertThat(again.getAttribute("b")).isEqualTo(text.toString());
            assertThat(again.getTextContent()).isEqualTo(text.toString());
        }
    }
}

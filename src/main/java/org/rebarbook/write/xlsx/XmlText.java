package org.rebarbook.write.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import org.w3c.dom.Text;

/**
 * Writes a tree whose prefixes are all declared in it. Java's own serialisers load every character set before they
 * start, and its stream writer loses the line breaks in an attribute.
 */
final class XmlText {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");

    private XmlText() {}

    static byte[] of(Element root) {
        XmlText text = new XmlText();
        text.element(root);
        return text.xml.toString().getBytes(UTF_8);
    }

    private void element(Element element) {
        xml.append('<').append(element.getTagName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            xml.append(' ').append(attributes.item(i).getNodeName()).append("=\"");
            escape(attributes.item(i).getNodeValue());
            xml.append('"');
        }
        if (!element.hasChildNodes()) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            child(node);
        }
        xml.append("</").append(element.getTagName()).append('>');
    }

    private void child(Node node) {
        if (node instanceof Element element) {
            element(element);
        } else if (node instanceof Text text) {
            escape(text.getData());
        } else if (node instanceof Comment comment) {
            xml.append("<!--").append(comment.getData()).append("-->");
        } else if (node instanceof ProcessingInstruction instruction) {
            xml.append("<?" + instruction.getTarget() + " " + instruction.getData() + "?>");
        }
    }

    private void escape(String text) {
        xml.append(Texts.escapeMarkup(text).replace("\r", "&#13;").replace("\t", "&#9;"));
    }
}

package io.github.rangereducer.processor.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.support.RuntimeVersion;
import java.io.File;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class VersionTest {
    @Test
    void isTheBuilds() throws Exception {
        Document pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File("pom.xml"));
        assertEquals(XPathFactory.newInstance().newXPath().evaluate("/project/parent/version", pom), Version.CURRENT);
    }

    @Test
    void isTheRuntimes() {
        assertEquals(Version.CURRENT, RuntimeVersion.loaded());
    }
}

#include "model/io/xml_reader.h"

#include "model/messages.h"
#include "model/work_monitor.h"

namespace sympatry {
namespace {

bool hasLocalName(QStringView qualified, const char* name) {
    return qualified.sliced(qualified.indexOf(':') + 1) == QLatin1String(name);
}

} // namespace

XmlReader::XmlReader(QByteArray bytes, QString fileName) : m_fileName(std::move(fileName)) {
    // Space before the declaration is against the rules, and common.
    if (const qsizetype start = bytes.indexOf('<'); start > 0 && bytes.first(start).trimmed().isEmpty())
        bytes.remove(0, start);
    m_buffer.setData(bytes);
    m_buffer.open(QIODevice::ReadOnly);
    m_xml.setDevice(&m_buffer);
    m_xml.setNamespaceProcessing(false);
}

QXmlStreamReader::TokenType XmlReader::next() {
    if (++m_tokens % 4096 == 0)
        reportProgress(static_cast<double>(m_buffer.pos()) / static_cast<double>(m_buffer.size()));
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (token == QXmlStreamReader::DTD && !m_xml.entityDeclarations().isEmpty())
        refuse(QString("%1 defines XML entities, which Sympatry does not expand. Save it again from the "
                       "program that made it.")
                   .arg(m_fileName));
    if (token == QXmlStreamReader::Invalid)
        refuse(QString("%1 is damaged (at line %2 of its XML: %3) Copy or save it again.")
                   .arg(m_fileName, QString::number(m_xml.lineNumber()), m_xml.errorString()));
    return token;
}

bool XmlReader::nextElement() {
    while (!m_xml.isEndDocument())
        if (next() == QXmlStreamReader::StartElement)
            return true;
    return false;
}

bool XmlReader::nextChild() {
    while (next() != QXmlStreamReader::EndElement)
        if (m_xml.isStartElement())
            return true;
    return false;
}

void XmlReader::skip() {
    walk([] { return false; });
}

void XmlReader::walk(const std::function<bool()>& visit, QString* text) {
    for (std::size_t depth = 1; depth > 0;) {
        const QXmlStreamReader::TokenType token = next();
        if (token == QXmlStreamReader::StartElement && !visit())
            ++depth;
        else if (token == QXmlStreamReader::EndElement)
            --depth;
        else if (token == QXmlStreamReader::Characters && text)
            *text += m_xml.text();
    }
}

bool XmlReader::is(const char* name) const {
    return hasLocalName(m_xml.qualifiedName(), name);
}

QString XmlReader::attribute(const char* name) const {
    QString value;
    // The last one, so that LibreOffice's own value-type, which knows errors, overrides the standard's.
    for (const QXmlStreamAttribute& each : m_xml.attributes())
        if (hasLocalName(each.qualifiedName(), name))
            value = each.value().toString();
    return value;
}

QString XmlReader::text() {
    QString all;
    walk([] { return false; }, &all);
    return all;
}

} // namespace sympatry

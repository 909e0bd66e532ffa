#pragma once

#include <QBuffer>
#include <QXmlStreamReader>

namespace sympatry {

/// Reads the XML of a workbook or of KML by local names, since writers differ in their prefixes and some
/// forget to declare them. It follows no reference, and throws InputError rather than end early.
class XmlReader {
public:
    XmlReader(QByteArray bytes, QString fileName);

    /// To the next opening tag at any depth. False at the end.
    bool nextElement();
    /// To the next element within the present one, whose content must then be read or skipped. False at its
    /// end.
    bool nextChild();
    void skip();

    /// Calls visit() at each element within the present one. Where it returns false, having read nothing, the
    /// element's own children are visited. Text between the elements goes to `text`.
    void walk(const std::function<bool()>& visit, QString* text = nullptr);

    bool is(const char* name) const;
    QString attribute(const char* name) const;
    /// All the text within the present element.
    QString text();

private:
    QXmlStreamReader::TokenType next();

    QBuffer m_buffer;
    QString m_fileName;
    QXmlStreamReader m_xml;
    std::size_t m_tokens = 0;
};

} // namespace sympatry

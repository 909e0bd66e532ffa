#include "model/io/encodings.h"

#include "model/data/reading_concerns.h"
#include "model/messages.h"

#include <QHash>

#include <uchardet.h>

#include <algorithm>
#include <array>

namespace sympatry {
namespace {

constexpr const char* western = "windows-1252";

constexpr std::array encodings{
    Encoding{western, "Western European"},
    Encoding{"macintosh", "Western European, old Mac"},
    Encoding{"IBM850", "Western European, DOS"},
    Encoding{"windows-1250", "Central European"},
    Encoding{"ISO-8859-2", "Central European, ISO"},
    Encoding{"windows-1257", "Baltic"},
    Encoding{"windows-1254", "Turkish"},
    Encoding{"windows-1253", "Greek"},
    Encoding{"windows-1251", "Cyrillic"},
    Encoding{"KOI8-R", "Cyrillic, KOI8"},
    Encoding{"IBM866", "Cyrillic, DOS"},
    Encoding{"windows-1255", "Hebrew"},
    Encoding{"windows-1256", "Arabic"},
    Encoding{"windows-874", "Thai"},
    Encoding{"windows-1258", "Vietnamese"},
    Encoding{"GB18030", "Chinese, simplified"},
    Encoding{"Big5", "Chinese, traditional"},
    Encoding{"Shift_JIS", "Japanese"},
    Encoding{"EUC-JP", "Japanese, EUC"},
    Encoding{"windows-949", "Korean"},
};

bool isAscii(QByteArrayView bytes) {
    return std::ranges::all_of(bytes, [](char byte) { return static_cast<signed char>(byte) > 0; });
}

/// Without a byte-order mark, UTF-16 shows in the zero half of its digits and separators.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < sample; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::ranges::max(zeros) * 5 <= sample || std::ranges::min(zeros) * 50 > sample)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString fromWindows1252(QByteArrayView bytes) {
    // Where it differs from Latin-1: bytes 0x80 to 0x9f.
    constexpr std::u16string_view extras = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (const char16_t code = character.unicode();
            code >= 0x80 && code < 0xa0 && extras[code - 0x80] != 0xfffd)
            character = extras[code - 0x80];
    return text;
}

/// One of the usual encodings; Western where the samples say nothing else.
QString guessFrom(const QByteArrayList& samples) {
    // A few words are too little for the detector, which counts letters, so it is shown them several times.
    const QByteArray text = (samples.join(' ') + ' ').repeated(8);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), text.constData(), static_cast<std::size_t>(text.size()));
    uchardet_data_end(detector.get());
    static const QHash<QString, QString> relatives{
        {"uhc", "windows-949"},         {"euc-kr", "windows-949"},       {"tis-620", "windows-874"},
        {"iso-8859-11", "windows-874"}, {"iso-8859-7", "windows-1253"},  {"iso-8859-8", "windows-1255"},
        {"iso-8859-9", "windows-1254"}, {"mac-cyrillic", "windows-1251"}};
    const QString found = QString(uchardet_get_charset(detector.get())).toLower();
    for (const Encoding& encoding : encodings)
        if (relatives.value(found, found).compare(encoding.name, Qt::CaseInsensitive) == 0)
            return encoding.name;
    return western;
}

} // namespace

std::span<const Encoding> usualEncodings() {
    return encodings;
}

TextDecoder::TextDecoder(const QString& encoding) : m_encoding(encoding) {
    if (encoding.isEmpty() || QStringList{western, "cp1252", "1252"}.contains(encoding, Qt::CaseInsensitive))
        return;
    const bool isNumber = encoding.toInt() > 0;
    m_decoder.emplace(qPrintable(isNumber ? "cp" + encoding : encoding), QStringConverter::Flag::Stateless);
    if (!m_decoder->isValid())
        refuse(QString(
                   "There is no encoding %1. Give a name such as UTF-8, windows-1251, ISO-8859-2, GB18030 or "
                   "Shift_JIS.")
                   .arg(inQuotes(encoding)),
               "--encoding");
}

QString TextDecoder::decode(QByteArrayView bytes) {
    QString text;
    if (m_decoder) {
        if (!bytes.isValidUtf8())
            sample(bytes);
        m_decoder->resetState();
        text = m_decoder->decode(bytes);
        if (m_decoder->hasError())
            refuse(QString("Some of the text cannot be %1. Choose another encoding.").arg(m_encoding),
                   "--encoding");
    } else if (bytes.isValidUtf8()) {
        text = QString::fromUtf8(bytes);
    } else {
        sample(bytes);
        text = fromWindows1252(bytes);
    }
    return text.normalized(QString::NormalizationForm_C);
}

// None of these separators is ever the second byte of a Chinese, Japanese or Korean character.
void TextDecoder::sample(QByteArrayView bytes) {
    constexpr qsizetype enough = 200;
    if (m_samples.size() >= enough)
        return;
    QByteArray line = bytes.toByteArray();
    for (const char separator : {',', ';', '"', '\r', '\n'})
        line.replace(separator, '\t');
    for (const QByteArray& cell : line.split('\t'))
        if (!isAscii(cell) && m_samples.size() < enough && !m_samples.contains(cell.left(200)))
            m_samples << cell.left(200);
}

void TextDecoder::report(Source& source) const {
    if (m_samples.isEmpty())
        return;
    source.legacyText = {m_samples, guessFrom(m_samples)};
    if (!m_encoding.isEmpty())
        return;
    QString warning =
        QString("Some text is not UTF-8, and was read as Western European (Windows-1252), as in %1. ")
            .arg(inQuotes(fromWindows1252(m_samples.front())));
    if (const QString& guess = source.legacyText.guess; guess != western)
        warning += QString("It looks more like %1, which gives %2. If that is right, give --encoding %1.")
                       .arg(guess, inQuotes(QStringDecoder(qPrintable(guess)).decode(m_samples.front())));
    else
        warning += "If that is wrong, name the right one with --encoding.";
    source.warnings.add(concerns::guessedEncoding, warning);
}

QByteArray decodeFile(QByteArray bytes, const QString& fileName, TextDecoder& decoder) {
    if (isAscii(bytes))
        return bytes;
    auto stated = QStringConverter::encodingForData(bytes);
    if (!stated)
        stated = unmarkedUtf16(bytes);
    QString text;
    bool isDamaged = false;
    if (stated && (stated != QStringConverter::Utf8 || bytes.isValidUtf8())) {
        QStringDecoder unicode(*stated, QStringConverter::Flag::Stateless);
        text = QString(unicode(bytes)).normalized(QString::NormalizationForm_C);
        isDamaged = unicode.hasError();
    } else if (!bytes.contains('\0')) {
        for (qsizetype begin = stated ? 3 : 0, end = 0; begin < bytes.size(); begin = end) {
            end = bytes.indexOf('\n', begin) + 1;
            end = end > 0 ? end : bytes.size();
            text += decoder.decode(QByteArrayView(bytes).sliced(begin, end - begin));
        }
    } else {
        isDamaged = true;
    }
    if (isDamaged || text.contains(QChar::Null))
        refuse(
            QString("%1 is not a text table, nor another kind of file that Sympatry knows. Save it as CSV, a "
                    "workbook or a GIS layer.")
                .arg(fileName));
    return text.remove(QChar::ByteOrderMark).replace(QChar::Nbsp, ' ').toUtf8();
}

} // namespace sympatry

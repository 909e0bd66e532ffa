#include "model/document/history.h"

namespace sympatry {

History::History(const Document& document, const Analyses& analyses, QObject* parent)
    : QAbstractListModel(parent), m_document(document), m_analyses(analyses) {
    connect(&analyses, &Analyses::changed, this, &History::record);
    connect(&document, &Document::dataReplaced, this, [this] {
        // Without an undo step, the old data will not be back.
        if (!m_document.canReturnToOtherData())
            setResults({});
        list();
    });
}

std::vector<PastResult> History::results() const {
    std::vector<PastResult> all;
    all.reserve(m_listed.size());
    for (const auto& past : m_listed)
        all.push_back(*past);
    std::ranges::reverse(all);
    return all;
}

void History::setResults(const std::vector<PastResult>& results) {
    m_recording.cancel();
    m_latest.reset();
    m_all.clear();
    for (const PastResult& past : results)
        m_all.push_back(std::make_shared<const PastResult>(past));
    list();
}

void History::remove(int row) {
    std::erase(m_all, m_listed[static_cast<std::size_t>(row)]);
    list();
}

void History::record() {
    const std::optional<PastResult> past = m_analyses.finished();
    if (!past || (m_latest && m_latest->isSameAs(*past)))
        return;
    m_latest = past;
    m_latest->results.clear();
    if (std::ranges::any_of(m_all, [&](const auto& other) { return other->isSameAs(*past); }))
        return;
    m_recording.start(
        [own = *past] {
            PastResult written = own;
            for (const auto& [id, result] : std::exchange(written.results, {}))
                if (!result->isHuge())
                    written.numbers[id] = numbersOf(*result);
            return std::make_shared<const PastResult>(std::move(written));
        },
        [this](const std::shared_ptr<const PastResult>& written) {
            m_all.push_back(written);
            if (m_all.size() > mostResults)
                m_all.erase(m_all.begin());
            list();
        });
}

void History::list() {
    beginResetModel();
    m_listed.clear();
    std::copy_if(m_all.rbegin(), m_all.rend(), std::back_inserter(m_listed), [this](const auto& past) {
        return past->data->source->edition == m_document.data()->source->edition;
    });
    endResetModel();
}

QVariant History::data(const QModelIndex& index, int role) const {
    if (index.isValid() && role == Qt::DisplayRole)
        return QString("%1. %2").arg(rowCount() - index.row()).arg(at(index.row()).title);
    if (index.isValid() && role == Qt::ToolTipRole)
        return "<p><b>" + at(index.row()).title.toHtmlEscaped() + "</b><br>" +
               at(index.row()).verdict.toHtmlEscaped() + "</p>";
    return {};
}

} // namespace sympatry

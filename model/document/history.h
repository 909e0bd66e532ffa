#pragma once

#include "model/background.h"
#include "model/document/analyses.h"

#include <QAbstractListModel>

namespace sympatry {

/// The finished results of the file in view, however it was read or added to, newest first.
class History : public QAbstractListModel {
    Q_OBJECT

public:
    static constexpr std::size_t mostResults = 100;

    History(const Document& document, const Analyses& analyses, QObject* parent = nullptr);

    /// Oldest first.
    std::vector<PastResult> results() const;
    const PastResult& at(int row) const { return *m_listed[static_cast<std::size_t>(row)]; }
    void setResults(const std::vector<PastResult>& results);
    void remove(int row);
    /// Whether the latest result is still being written down.
    bool isBusy() const { return m_recording.isRunning(); }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_listed.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void record();
    void list();

    const Document& m_document;
    const Analyses& m_analyses;
    /// Also those of other versions of the points, which undo may bring back.
    std::vector<std::shared_ptr<const PastResult>> m_all;
    std::vector<std::shared_ptr<const PastResult>> m_listed;
    std::optional<PastResult> m_latest;
    BackgroundTask m_recording;
};

} // namespace sympatry

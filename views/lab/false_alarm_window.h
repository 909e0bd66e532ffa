#pragma once

#include "model/document/analyses.h"
#include "views/export/exportable.h"

#include <QDialog>

class QLabel;

namespace sympatry {

class PlotPane;

/// Counts the false alarms of the tests in view, for as long as it is open.
class FalseAlarmWindow : public QDialog {
    Q_OBJECT

public:
    FalseAlarmWindow(QWidget* parent, Document& document, const Analyses& analyses);

    /// Whether the page in view has a test whose false alarms can be counted.
    static bool appliesTo(const Document& document, const Analyses& analyses);

private:
    struct Part {
        const Analysis* analysis;
        PlotPane* pane;
        std::shared_ptr<const Result> result = {};
    };

    void refresh();
    std::vector<Exportable> exportables() const;

    const Analyses& m_analyses;
    std::vector<Part> m_parts;
    QLabel* m_note;
};

} // namespace sympatry

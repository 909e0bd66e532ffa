#pragma once

#include "model/data/condition.h"
#include "views/dialogs/comparison_row.h"
#include "views/dialogs/form_dialog.h"

class QBoxLayout;

namespace sympatry {

/// Builds a condition from lists, without typing, and counts the rows that meet it.
class ConditionDialog : public FormDialog {
    Q_OBJECT

public:
    /// Starts from `text` if that is a condition, and otherwise from `column`.
    ConditionDialog(QWidget* parent, std::shared_ptr<const Source> source, const QString& text,
                    const QString& column = {});

    /// Nothing while a line lacks a value, which the dialog then shows as its problem.
    std::optional<Condition> completeCondition();
    /// Calls `apply` with the condition once OK is pressed and some row meets it.
    void onChosen(const std::function<void(const Condition&)>& apply);

private:
    /// Throws InputError while a line lacks a value.
    Condition condition() const;
    void addRow(ComparisonRow::Joint joint, const Comparison& comparison);
    void refresh();

    std::shared_ptr<const Source> m_source;
    QBoxLayout* m_lines;
    QList<ComparisonRow*> m_rows;
    QLabel* m_text;
    QLabel* m_count;
    BackgroundTask m_counting;
};

} // namespace sympatry

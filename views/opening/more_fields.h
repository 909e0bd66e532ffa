#pragma once

#include "views/opening/column_fields.h"

class QFormLayout;

namespace sympatry {

/// The ways of reading a file that few files need.
class MoreFields : public ColumnFields {
    Q_OBJECT

public:
    MoreFields();

signals:
    void conditionWanted(const QString& text);
    /// For another layer, sheet or encoding.
    void readingWanted(const sympatry::ReadOptions& options);

private:
    QComboBox* namedColumnBox(const QString& name, const QString& none, QString ColumnChoice::* column);
    QWidget* flagBox(const QString& text, bool ColumnChoice::* flag);
    void addClassFields(QFormLayout& form);
    void addRowFields(QFormLayout& form);
    void addFileFields(QFormLayout& form);
    QLayout* conditionRow();
    QLayout* jitterRow();

    /// As last shown.
    OpeningAnswers m_answers;
};

} // namespace sympatry

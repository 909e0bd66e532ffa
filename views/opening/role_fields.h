#pragma once

#include "views/opening/column_fields.h"

class QFormLayout;
class QToolButton;

namespace sympatry {

/// The questions that every census raises: position, classes, the rows to keep, size, plots and census.
class RoleFields : public ColumnFields {
public:
    RoleFields();

    /// So that more rows can line up with these.
    QFormLayout& form() const { return *m_form; }
    void offerValues(const Opening& opening);

private:
    /// The part of a choice that keeps the rows with some values of one column.
    using RowFilter = std::optional<Comparison> ColumnChoice::*;

    void addRow(const QString& title, QHBoxLayout* fields);
    QHBoxLayout* positionRow();
    QHBoxLayout* classRow();
    QHBoxLayout* livingRow();
    QHBoxLayout* plantRow();
    QComboBox* filterBox(const QString& name, const QString& none, RowFilter filter);
    /// `offered` is read whenever the button's menu opens.
    QToolButton* valuesButton(const QString& name, RowFilter filter, const QStringList& offered);

    QFormLayout* m_form;
    QStringList m_statuses;
    QStringList m_censuses;
    /// As last shown.
    ColumnChoice m_columns;
    /// What ticking a box again brings back.
    std::optional<Comparison> m_lastLiving;
    PlantKey m_lastPlant;
};

} // namespace sympatry

#pragma once

#include "model/background.h"
#include "model/data/comparison.h"
#include "model/data/source.h"

#include <QWidget>

class QComboBox;
class QListWidget;

namespace sympatry {

/// One line of a condition: how it joins the line above, a column, a comparison, and values to choose from.
class ComparisonRow : public QWidget {
    Q_OBJECT

public:
    /// From the loosest to the tightest.
    enum class Joint { Or, And, BracketedOr };

    /// An empty comparison starts with the first of its column's values.
    ComparisonRow(std::shared_ptr<const Source> source, Joint joint, const Comparison& comparison);

    Joint joint() const;
    Comparison comparison() const;
    /// The first row joins nothing, and a lone one cannot be removed.
    void setPlace(bool isFirst, bool isAlone);

signals:
    void changed();
    void removalWanted();

private:
    void offerValues(const QStringList& chosen);
    void showValues(const QStringList& offered, const QStringList& chosen);
    void showEditor();

    std::shared_ptr<const Source> m_source;
    QComboBox* m_joint;
    QComboBox* m_column;
    QComboBox* m_operator;
    QComboBox* m_value;
    QListWidget* m_values;
    QWidget* m_remove;
    bool m_isSpelled;
    BackgroundTask m_listing;
};

} // namespace sympatry

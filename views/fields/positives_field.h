#pragma once

#include "model/background.h"
#include "model/data/condition.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace sympatry {

class Document;

/// Chooses the positive units: by a category, a threshold or a quantile, or by selecting them on the map.
class PositivesField : public QWidget {
public:
    explicit PositivesField(Document& document);

private:
    void refresh();
    void offerValues();
    void commit();
    void use(const Condition& rule);
    void takeSelection();

    Document& m_document;
    QComboBox* m_column;
    QComboBox* m_comparison;
    QComboBox* m_value;
    QToolButton* m_pick;
    BackgroundTask m_matching;
    /// The positives whose rule the fields show.
    std::shared_ptr<const void> m_shown;
};

} // namespace sympatry

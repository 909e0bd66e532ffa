#pragma once

#include "model/background.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace sympatry {

class Document;

/// Chooses how whole patterns are compared: the distance, the responses and the strata.
class GroupFields : public QWidget {
public:
    explicit GroupFields(Document& document);

private:
    void listColumns();
    void refresh();
    void chooseLocation(int index);

    Document& m_document;
    QComboBox* m_location;
    QWidget* m_plane;
    QWidget* m_snapRow;

    QToolButton* m_responses;
    QWidget* m_power;
    BackgroundTask m_reading;
};

} // namespace sympatry

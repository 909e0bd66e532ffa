#pragma once

#include "model/settings/field.h"

#include <QWidget>

class QComboBox;

namespace sympatry {

class Document;

/// Chooses the classes that an analysis is about.
class FocusField : public QWidget {
public:
    FocusField(Document& document, FocusInput use);

private:
    void refresh();
    void commit();

    Document& m_document;
    FocusInput m_use;
    QComboBox* m_from;
    QComboBox* m_to;
};

} // namespace sympatry

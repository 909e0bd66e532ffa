#pragma once

#include <QWidget>

class QComboBox;

namespace sympatry {

class Document;

/// Chooses the classes that an analysis is about.
class FocusField : public QWidget {
public:
    /// Only a curve must suit the null model; all but a pair may be of all points pooled.
    enum class Use { Curve, OneClass, Pair };

    FocusField(Document& document, Use use);

private:
    void refresh();
    void commit();

    Document& m_document;
    Use m_use;
    QComboBox* m_from;
    QComboBox* m_to;
};

} // namespace sympatry

#pragma once

#include <QStackedWidget>

class QAbstractItemModel;
class QBoxLayout;
class QComboBox;
class QLabel;
class QSplitter;
class QTabWidget;
class QTreeView;

namespace sympatry {

/// Wraps, and never reads the user's text as markup.
QLabel* plainLabel(const QString& text = {});
QLabel* heading(const QString& text);
/// A bold line that can be selected and copied.
QLabel* verdictLabel();
/// For what is wrong with a dialog's entries.
QLabel* problemLabel();

/// A label to the left of `field` that gives it a keyboard shortcut and an accessible name.
void addLabelled(QBoxLayout* layout, const QString& text, QWidget* field);

/// A list whose first column stretches and whose second holds a count.
QTreeView* countList(QAbstractItemModel* model, const QString& accessibleName);

/// Two panes that share the room in the proportion of `sizes`.
QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes);

/// Disables an entry and says why on hover; an empty reason enables it.
void setUnavailable(QComboBox* box, int row, const QString& reason);

void showError(QWidget* parent, const QString& title, const QString& message);

/// Shows its content, or a message in its place.
class ContentOrMessage : public QStackedWidget {
public:
    explicit ContentOrMessage(QWidget* content);

    /// An empty message brings the content back.
    void setMessage(const QString& message);

private:
    QLabel* m_message;
};

/// Scrolls up and down when its content is too tall.
QWidget* scrolled(QWidget* content);

QWidget* iconButton(QAction* action);
/// So that more of them fit in a row.
void narrowTabs(QTabWidget* tabs);

} // namespace sympatry

"""Adds users, and lists the staff."""

from sqlalchemy import orm, select

from myolinks.clinic.accounts.credentials import Login
from myolinks.clinic.web_forms import FormModel, Name, WebForm
from myolinks.store.account_tables import Role, UserRow


class NewUser(FormModel):
    name: Name
    login: Login


def add_user(db: orm.Session, entry: NewUser, role: Role, form: WebForm) -> UserRow | None:
    if db.scalar(select(UserRow.id).filter_by(login=entry.login)):
        form.errors["login"] = "Someone has that sign-in name already. Choose another."
        return None
    user = UserRow(login=entry.login, name=entry.name, role=role)
    db.add(user)
    db.flush()
    return user


def staff(db: orm.Session) -> list[UserRow]:
    query = select(UserRow).where(UserRow.role != Role.PATIENT)
    return list(db.scalars(query.order_by(UserRow.disabled, UserRow.name)))

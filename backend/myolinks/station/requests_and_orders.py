"""What each request from the play page, and each order from the clinic, does to the session."""

from dataclasses import replace

from myolinks.relay import orders
from myolinks.relay.send_queue import SendQueue
from myolinks.station import messages
from myolinks.station.session_control import SessionControl
from myolinks.station.tour_messages import Choose, GuestShot, Invite
from myolinks.therapy.commands import PauseReason, Recalibrate, Skip, Stop


def take_request(control: SessionControl, request: messages.Request, page: SendQueue) -> None:
    match request:
        case messages.Action():
            _take_action(control, request)
        case messages.PageVisible():
            control.viewers.set_visible(page, request.visible)
            control.pause_if_unseen()
        case messages.TherapistButton() if control.live:
            control.live.turn(request)
        case messages.Rate():
            control.rate(request.question, request.value)
        case messages.Complain():
            control.complain(request.complaint)
        case messages.Hurt() if request.pain:
            control.hurt(request.pain)
        case Choose() if not control.running:
            control.wish(replace(control.wishes, chosen=request.event))
        case Invite():
            control.wish(replace(control.wishes, guest=request.role))
        case GuestShot() if control.live:
            control.live.guest_shot(request.meter)


def _take_action(control: SessionControl, action: messages.Action) -> None:
    match action.type:
        case "start":
            control.start()
        case "leave":
            control.close_summary()
        case "pause":
            control.set_paused(PauseReason.PLAYER, True)
        case "resume":
            # This ends a therapist's pause too, since they may have lost their connection.
            control.set_paused(PauseReason.PLAYER, False)
            control.set_paused(PauseReason.THERAPIST, False)
        case "recalibrate":
            control.apply(Recalibrate())
        case "skip":
            control.apply(Skip())
        case "stop":
            control.apply(Stop())


def take_order(control: SessionControl, order: orders.Order) -> None:
    match order:
        case orders.Viewers():
            control.viewers.therapists = order.names
            control.pause_if_unseen()
        case orders.Refresh():
            control.refresh(order)
        case orders.Assess():
            control.start(order.side)
        case orders.Act(type="pause" | "resume"):
            # Only the patient ends a pause of their own: they may have sat down.
            control.set_paused(PauseReason.THERAPIST, order.type == "pause")
        case orders.Act(type="recalibrate") if control.live:
            control.live.recalibrate()
        case orders.Act(type="skip"):
            control.apply(Skip())
        case orders.Act(type="stop"):
            control.apply(Stop())

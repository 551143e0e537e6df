"""aiosmtpd on a loopback port. It demands STARTTLS and a login, and prints each mail as Python's parser reads it."""
import email
import email.policy
import signal
import ssl
import sys

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult


class Printer:
    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        print("to", envelope.rcpt_tos, "headers", mail.keys(), flush=True)
        print(ascii(f"subject {mail['Subject']} body {mail.get_content()}"), flush=True)
        return "250 OK"


def authenticate(server, session, envelope, mechanism, login):
    return AuthResult(success=(login.login, login.password) == (b"mayday", b"smtp-word"), handled=False)


tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
tls.load_cert_chain("smtp.pem")
Controller(Printer(), hostname="127.0.0.1", port=int(sys.argv[1]), server_hostname="smtp.example", tls_context=tls,
           require_starttls=True, auth_required=True, authenticator=authenticate).start()
print("listening", flush=True)
signal.pause()

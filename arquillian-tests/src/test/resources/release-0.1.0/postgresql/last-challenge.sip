SIP/2.0 401 Unauthorized
Via: SIP/2.0/UDP 127.201.2.4:19100;branch=z9hG4bKe82e88ede0d0
From: <sip:001010000000002@ims.mnc001.mcc001.3gppnetwork.org>;tag=r
To: <sip:001010000000002@ims.mnc001.mcc001.3gppnetwork.org>;tag=212e905e
Call-ID: register-2
CSeq: 3 REGISTER
WWW-Authenticate: Digest realm="ims.mnc001.mcc001.3gppnetwork.org",nonce="8lzApxwOj4t/SfAhNJZNWub96UFQsIAAMFxH9YmqQU4=",algorithm=AKAv1-MD5,qop="auth"
Content-Length: 0


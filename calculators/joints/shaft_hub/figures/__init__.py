"""What the sketches of several kinds of joint share."""

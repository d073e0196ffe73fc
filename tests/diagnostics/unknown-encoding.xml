<?xml version="1.0" encoding="UTF-9"?>
<spec module="Example"/>

<spec module=“Example”/>

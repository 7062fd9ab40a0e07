server:
  # port: 8080

db:
  host: db1
  password: for-development

mail:
  # host: smtp.example.org
  # tls: true
